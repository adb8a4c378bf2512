description: LILACS, the Latin American and Caribbean index of health literature

detect:
  formats: [iso2709, isis, isis-id, isis-xml]

skipChecks: [missing-field:B640, missing-field:C210, missing-translation, no-primary-area, no-primary-descriptor]

# The centre's code and its number for the record: BR1.1-538878.
identifier:
  prefix: "{1}"
  from: 2

fields:
  # An article or chapter has its authors and title in 10-12, a book in 16-18.
  B210:
    - 10$*
    - { from: 16$*, unless: { 12: true } }
  B220:
    - { from: 11$*, B226: { text: B } }
    - { from: 17$*, unless: { 12: true }, B226: { text: B } }
    - from: [10, 16]
      unless: { $1: [s.af, s. af] } # no affiliation
      B221: $1
      B222: $c
      B223: $p
      B225: $2
      B226: { text: D }
    - { from: 50, B226: { text: C } }
  B230:
    - 12$*
    - { fallback: true, from: 18$* }
  B240: [13, { from: 19, unless: { 12: true } }]
  B310: { from: 16$*, when: { 12: true } }
  B330: { from: 18$*, when: { 12: true } }
  B410: 30
  B420: "v.{31}[({32})]"
  B430: 35
  A130:
    A131: { from: "6[0]", as: upper }
  B540: 40
  B560: 41
  B610: { B611: 62, B612: 66, B613: { from: 67, when: { 62: true } } }
  B620: [64, { from: 65, as: date }]
  B640:
    B641: [{ from: 14, text: "p.{$f}[-{$l}]" }, { from: 14$*, as: pages }, "{20}p."]
    B642: { from: 38$*b, join: ", " }
  B660: 69
  B710: { from: 53, B712: 56, B713: 57, B714: 54 }
  B720: 51
  B810: { from: 8$iu, as: html }
  C210:
    - { from: 87$*d, primary: true }
    - 88$*d
  C310: { from: 83$*, replace: { "/^(?:Abstract|Resumo|Resumen) ?[:?] /": "" }, as: html }
