description: LILACS, the Latin American and Caribbean index of health literature

# Field 5 is the kind of literature and field 6 the level. CEPAL's format has its kind of literature in field 4.
detect:
  formats: [iso2709, isis, isis-id, isis-xml]
  when: { 5: "/^(?:[SM]C?P?|TS?|MSC?P?|SM|NC?P?)$/", 6: "/^(?:a?m?c?s?)$/" }
  unless: { 4: "/^[a-z]{1,3}$/i" }

structure: isis

skipChecks: [cataloguing-rules]

# The centre's code and its number for the record: BR1.1-538878.
identifier:
  prefix: ["{1}", { text: LILACS }]
  from: 2

# An article or chapter has its authors and title in 10-12, a book in 16-18, and a collection in 23-25.
fields:
  A120: { from: 3, when: { $a: true }, A121: $*, A122: $abc }
  A130:
    A131: { from: "6[0]", as: upper }
  B210:
    - { from: 10$*, unless: &anonymous { .: [Anon, Anon.] }, names: person }
    - { from: 16$*, when: { 12: false }, unless: *anonymous, names: person, roles: $r }
    - { from: 23$*, when: { 12: false, 18: false }, unless: *anonymous, names: person, roles: $r }
  B220:
    - { from: 11$*, roles: $r }
    - { from: 17$*, when: { 12: false }, roles: $r }
    - { from: 24$*, when: { 12: false, 18: false }, roles: $r }
    - from: [10, 16]
      unless: { $1: &noAffiliation '/^s\. ?af\.?$/' }
      B221: $1
      B223: { from: $p, as: place }
      B225: $2
      B226: { text: D }
    - { from: 50, B226: { text: C } }
    - { from: [52, 58], B226: { text: F } }
  B230:
    - 12$*
    - { fallback: true, from: 18$* }
    - { fallback: true, from: 25$* }
  B240: [13, { from: 19, unless: { 12: true } }]
  B310: { from: 16$*, when: { 12: true }, unless: *anonymous, names: person, roles: $r }
  B320: { from: 17$*, when: { 12: true } }
  B330: [{ from: 18$*, when: { 12: true } }, { from: 25$*, when: { 18: true } }]
  B340: { from: 21, as: volume }
  B410: 30
  B420: ["v.{31}[({32})]", "no.{32}"]
  B430: 35
  B540: 40
  B560: 41
  B610:
    B611: { from: 62, unless: { .: '/^s\. ?n\.?$/' } }
    B612: 66
    B613: { from: 67, when: { 62: true } }
  B620: [64, { from: 65, as: date }]
  B640:
    B641: [{ from: 14, text: "p.{$f}[-{$l}]" }, { from: 14$*, as: pages }, { from: 20, as: extent }]
    B642: { from: 38$*b, join: ", " }
  B650: 68
  B660: 69
  B670: { from: 63, as: edition }
  B710: { from: 53, B712: 56, B713: 57, B714: 54 }
  B720: 51
  B740: { B741: 59, B742: 60 }
  B810: { from: 8$*iu, as: link }
  B820: 500
  C100: 82
  # A descriptor (^d) may have a qualifier (^s).
  C210:
    - { from: 87, text: &descriptor "{$*d}", subdivisions: $s, primary: true }
    - { from: [88, 76], text: *descriptor, subdivisions: $s }
    - { from: [85$*, 653, 78, 610], primary: lesser }
  C310: { from: 83$*, replace: { "/^(?:Abstract|Resumo|Resumen) ?[:?] /": "" } }
  E110: [724, 8$*iu]
  E130: 38$c
  E140:
    - { when: { 5: /^T/ }, text: thesis }
    - { when: { 5: /^S/ }, text: article }
    - { when: { 5: /C/, 12: true }, text: conference-paper }
    - { when: { 12: true }, text: chapter }
    - { when: { 5: /C/ }, text: proceedings }
    - { when: { 5: /^N/ }, text: report }
    - { text: book }

notForPrint:
  # Codes, the keeping of the record, and the abstract in further languages.
  - from: [3, 4, 5, 6, 7, 8, 9, 37, 49, 55, 61, 65, 67, 70, 71, 72, 74, 75, 83, 84, 90, 91, 92, 93, 98]
  - '/^(?:11[0-5]|505|53[03]|7\d\d|[89]\d\d|mfn)$/'
  - "/^(?:10|16|23)$/$3cpr"
  - { from: [10$1, 16$1], match: *noAffiliation }
  - { from: [10$*, 16$*], when: *anonymous }
  - "/^(?:12|18|25|85)$/$i"
