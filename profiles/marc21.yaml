description: MARC 21 bibliographic records, also as CDS/ISIS holds them and as the United Nations library extends them

detect:
  formats: [marcxml, iso2709, isis, isis-id, isis-xml]
  when: [{ 245$a: true }, { 191$a: true, 8: true }]

structure: marc

# A subject heading is no descriptor, and MARC has no field that must name a place or translate a title.
skipChecks:
  - missing-field:B540
  - missing-field:B620
  - missing-field:B630
  - missing-field:B640
  - missing-field:C210
  - missing-translation
  - no-primary-area
  - no-primary-descriptor
  - invalid-level
  - missing-subfield:B226

leaveOut:
  - reason: deleted in the source
    when: { "leader[5]": d }
  - reason: not bibliographic
    when: { "leader[6]": [q, u, v, w, x, y, z] }

# A control number is unique only within the agency that 003 names. "NEW" is OCLC's mark for a record without one.
identifier:
  prefix: [{ text: "{3}", when: { 1: true } }, { text: UN, when: { 191: true } }, "{40$a}", { text: MARC }]
  from: { from: 1, unless: { .: NEW } }
  digest: 191$a

tables:
  # The DEVSIS role of each relator term or code. A body with any other relator has none.
  roles:
    {
      author: B,
      aut: B,
      creator: B,
      cre: B,
      editor: B,
      edt: B,
      editor of compilation: B,
      compiler: B,
      com: B,
      issuing body: B,
      isb: B,
      enacting jurisdiction: B,
      enj: B,
      performer: B,
      prf: B,
      production company: B,
      prn: B,
      cartographer: B,
      ctg: B,
      contributor: B,
      ctb: B,
      research team head: B,
      researcher: B,
      res: B,
      degree granting institution: C,
      degree grantor: C,
      dgg: C,
      patent holder: A,
      pth: A,
      affiliated body: D,
      host institution: E,
      his: E,
      host: E,
      hst: E,
      organizer: E,
      orm: E,
      sponsor: F,
      sponsoring body: F,
      sponsoring institution: F,
      spn: F,
      funder: F,
      fnd: F,
    }

fields:
  A120:
    from: [852$hi, 90$ab, 50$ab]
    unless: { .: "/ISSN RECORD|IN PROCESS|NOT (?:YET )?IN LC/" }
    take: 1
    A121: []
    A122: .
  A130:
    A131: { from: "leader[7]", lookup: { a: A, b: A, s: S, i: S, c: C }, otherwise: "" }
  # The manual takes authors, editors and compilers, and no translator, illustrator or writer of a preface.
  B210:
    from: [100, 700]
    unless:
      - { $t: true }
      - $e: "/^(?:translat|illustrat|writer of|honou?ree|dedicatee|former owner|printer|publisher|bookseller|donor|actor|narrator|(?:thesis|degree) )/i"
        "@tag": "700"
      - $4: [trl, ill, aui, aft, wpr, win, wam, wat, hnr, dte, fmo, prt, pbl, bsl, dnr, act, nrt, ths, dgs]
        "@tag": "700"
    text: "{$ab}"
    as: isbd
  B220:
    - from: [110, 710]
      unless: [{ $t: true }, { $e: "/^(?:publisher|printer|bookseller|distributor|manufacturer|former owner)/i" }]
      # Under the name of a country, its first subdivision is the body.
      B221:
        - { when: { "@ind1": "1" }, from: $abndc, as: isbd }
        - { from: $a, as: isbd }
      B225: { unless: { "@ind1": "1" }, from: $bndc, as: isbd }
      B226:
        - { from: [$e, $4], as: isbd, lookup: roles, otherwise: "" }
        - { when: [{ $e: false, $4: false }, { "@tag": "110" }], text: B }
    - { from: 502$c, as: isbd, B226: { text: C } }
    - { from: 536$a, match: "/^.{1,120}$/", as: isbd, B226: { text: F } }
    - { from: [100$u, 700$u], as: isbd, B226: { text: D } }
  # A parallel title follows " = ". The UN library puts it in a 246 without indicators.
  B230:
    - from: 245
      text: "{$abfgknps}"
      replace: { "/ = .*/": "" }
      as: isbd
      nonfiling: "@ind2"
    - { from: 245$abfgknps, split: " = ", skip: 1, replace: { '/ \/ .*/': "" }, as: isbd }
    - { from: 246, when: { 191: true, "@ind1": false, $a: '/\p{L}/' }, text: "{$abnp}", as: isbd }
    - { fallback: true, from: [246$abnp, 240$anp, 130$anp, 239$a], take: 1, as: isbd }
  B240: { from: 242, when: [{ $y: eng }, { $y: false }], text: "{$abnp}", as: isbd, nonfiling: "@ind2" }
  B250: { from: 242, when: { $y: fre }, text: "{$abnp}", as: isbd, nonfiling: "@ind2" }
  B260: { from: 242, when: { $y: ara }, text: "{$abnp}", as: isbd, nonfiling: "@ind2" }
  B270: { from: 242, when: { $y: spa }, text: "{$abnp}", as: isbd, nonfiling: "@ind2" }
  B330: { from: 773, unless: &inSerial [{ $x: true }, { "$7[3]": s }, { "leader[7]": b }], text: "{$t}", as: isbd }
  B410:
    - { from: 773, when: *inSerial, text: "{$t}", as: isbd }
    - { from: [490$a, 440$anp, 830$anp], as: isbd }
  B420:
    - { from: 773, when: *inSerial, text: "{$g}", as: isbd }
    - { from: [490$v, 440$v], as: isbd }
    - { from: 830$v, unless: [{ 490: true }, { 440: true }], as: isbd }
  B430: { from: [773$x, 22$a, 490$x, 440$x], as: issn }
  B540:
    - { from: [41$a, 41$d], find: "/[a-z]{3}/i" }
    - { fallback: true, from: "8[35-37]", match: "/^[a-z]{3}$/" }
  B550: [40$b, { when: { 191: true }, text: En }]
  B560: { from: 41$b, find: "/[a-z]{3}/i" }
  B610:
    - from: [260, 264]
      when: [{ "@tag": "260" }, { "@ind2": "1" }]
      B611: &publisher { from: $b, unless: { .: '/^\[?(?:s\. ?n\b|publisher not)/i' }, as: isbd }
      B612: &place { from: $a, unless: { .: '/^\[?(?:s\. ?l\b|place of \w+ not|n\.p\.)/i' }, as: isbd }
    - { from: 264, B611: *publisher, B612: *place }
  B620:
    # A copyright date stands only where there is no date of publication.
    - from: [260$c, 264$c]
      unless: { .: '/^\[?(?:date of \w+ not|n\.d\.)/i' }
      replace: { '/(?<=[\d?\]]), (?:[©℗cp]|copyright ) ?\d{4}.*/': "" }
      as: isbd
    - { from: 269$a, as: date }
    - { from: "8[7-10]", match: '/^[12]\d{3}$/' }
  B640:
    from: 300
    B641: { from: $af, as: isbd }
    B642: { from: $b, as: isbd }
  B650: { from: [191$a, 88$a, 27$a, 86$a], as: isbd }
  B660: { from: 20$a, as: isbn }
  B670: { from: 250$a, as: isbd }
  # A meeting's heading has its number, date and place, punctuated, so it is taken whole.
  B710:
    from: [111, 711]
    text: "{$aendcq}"
    as: isbd
  B720: { from: 502$b }
  B810: [{ from: 856$u, when: { $y: English } }, { from: 856$u, unless: { "@ind2": "2" } }, 506$a]
  B820: { from: [500$a, 502$a, 580$a, 495$a, 362$a, 546$a], as: isbd }
  C100:
    # To the Library of Congress, Georgia is the American state.
    - { from: 651$a, unless: &state { "@ind2": "0", .: '/^Georgia\.?$/' }, as: [isbd, title-case] }
    - { from: [650$z, 651$z], unless: *state, as: [isbd, place] }
    - { from: [651$a, 650$z], when: *state, text: Georgia (U.S.) }
  C210:
    - { from: 650, unless: { "@ind1": "2" }, text: "{$ab}", as: [isbd, topic], primary: true }
    - { from: [600$abc, 610$ab, 611$adcn, 630$ap], as: [isbd, topic], primary: true }
    - { fallback: true, from: 651$x, as: isbd, primary: 1 }
    - { from: [650$a, 650$x, 651$x], as: isbd }
  C220: { from: 653$a, as: isbd }
  C310: { from: 520$ab, join: " " }

classes: [82$a, 84$a, 72$a, 89$a]
