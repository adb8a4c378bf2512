description: RIS from reference managers and literature databases

detect:
  formats: [ris]

skipChecks: [missing-field, no-primary-area, no-primary-descriptor, missing-level-field, invalid-level]

# The ID tag is often a count within one export.
identifier:
  prefix: RIS
  digest: { from: DO, as: doi }

fields:
  A120: { from: CN, A121: [], A122: . }
  A130:
    A131:
      - { when: &inSerial { TY: [JOUR, EJOUR, JFULL, MGZN, NEWS, ABST, INPR] }, text: A }
      - { when: &inBook { TY: [CHAP, ECHAP, CPAPER, CONF, ENCYC, DICT] }, text: A }
      - { text: M }
  # A person is "Family, Given". A name with no comma or initial, or with EndNote's final comma, is a body.
  B210:
    - { from: [AU, A1], unless: &body { .: '/,$|^(?!.*(?:,|\b[A-Z]\.(?: |$)(?![A-Z]\w+ \w))).* /' }, as: person }
    - { fallback: true, from: [ED, A2, A3], unless: *inBook, when: { AU: false, A1: false } }
  B220:
    - { from: [AU, A1], when: *body, replace: { "/,$/": "", ",,": "," }, B226: { text: B } }
    - { from: PB, when: { TY: THES }, B226: { text: C } }
    # An address is printed only as far as its institution, which the first part with such a word is taken to be.
    - from: AD
      unless: { .: "/@/" }
      match: "/(?:^|, )(?<name>[^,]*(?:Universi|Academy|Museum)[^,]*)(?:,.*)?, (?<country>[^,]+)$/"
      B221: "@name"
      B223: { from: "@country", as: place }
      B226: { text: D }
  B230: { from: [TI, T1, CT, BT], take: 1, as: html }
  B240: TT
  B310: { from: [A2, ED], when: *inBook }
  B330: { from: [T2, BT], when: *inBook }
  B410:
    - { from: [JF, T2, JO, JA, J2], unless: *inBook }
    - T3
  B420: ["v.{VL}[({IS})]", { from: IS, unless: { TY: RPRT }, text: "no.{.}" }]
  B430: { from: SN, unless: { TY: RPRT }, as: issn }
  B540: LA
  B610: { unless: [{ TY: [JOUR, EJOUR, THES] }], B611: PB, B612: [CY, PP] }
  B620: { from: [DA, PY, Y1], match: '/\d{4}/', replace: { '/^(\d{4}(?:\/\d+)*)\/\D*$/': $1 }, as: date }
  B640:
    - "p.{SP}-{EP}"
    - { from: SP, when: [{ TY: [BOOK, EBOOK, THES, RPRT] }], replace: { '/^(\d+)$/': $1p. } }
    - { from: SP, as: pages }
    - "article {C7}"
  B650: { from: [SN, IS], when: { TY: RPRT } }
  B660: { from: SN, as: isbn }
  B670: { from: ET, unless: { TY: [JOUR, EJOUR] }, as: edition }
  B720: [{ from: M3, when: { TY: THES } }, { when: { TY: THES }, text: Thesis }]
  B810: [{ from: DO, as: doi }, { from: UR, match: "/^https?:/" }]
  C100: { from: KW, as: place }
  # Keywords are not ranked, so the first three, as many as DEVSIS allows, are primary.
  C210:
    - { from: KW, split: ";", unless: { .: [article, nonhuman, controlled study] }, as: topic, primary: 3 }
    - { from: KW, split: ";" }
  C310: { from: [AB, N2], as: html }

classes: TY
