description: The tagged format of RefWorks, also as CNKI writes it

detect:
  formats: [refworks]

skipChecks: [cataloguing-rules]

# The ID is a count within one account.
identifier:
  prefix: REFWORKS
  digest: { from: DO, as: doi }

fields:
  # CNKI puts a journal's Chinese serial number where the call number belongs.
  A120: { from: CN, unless: &serialNumber { .: '/^\d\d-\d{4}\//' }, A121: [], A122: . }
  A130:
    A131:
      - { when: &inSerial [{ JF: true }, { JO: true }], text: A }
      - { when: &inBook { RT: "/section|chapter|conference/i", T2: true }, text: A }
      - { text: M }
  B210:
    - { from: A1, split: ";", names: one }
    - { fallback: true, from: A2, unless: *inBook, split: ";", names: one, roles: { text: editor } }
  B220:
    - { from: PB, when: &thesis { RT: "/thesis|dissertation/i" }, B226: { text: C } }
    - { from: AD, split: ";", affiliation: true }
  B230: [T1, OT]
  B310: { from: A2, when: *inBook, split: ";", names: one, roles: { text: editor } }
  B330: { from: T2, when: *inBook }
  B410: [JF, JO, T3, { from: T2, unless: *inBook }]
  B420: ["v.{VO}[({IS})]", "no.{IS}"]
  B430: { from: SN, as: issn }
  B540: LA
  B610: { unless: *inSerial, B611: { from: PB, unless: *thesis }, B612: PP }
  B620: [{ from: FD, match: '/\d{4}/', as: date }, { from: YR, as: year }]
  B640:
    [
      "p.{SP}-{OP}",
      { from: [SP, OP], when: { RT: "/^book, (?:whole|edited)|thesis|report/i" }, as: extent },
      { from: [SP, OP], as: pages },
    ]
  B660: { from: SN, as: isbn }
  B670: { from: ED, as: edition }
  B720: [{ from: CL, when: *thesis }, { when: *thesis, text: Thesis }]
  B810: { from: [UL, LK], as: link }
  C210: { from: K1, split: ";", primary: auto }
  C310: AB
  E110: [DO, UL]
  E140: RT
  E150: "pmid:{PMID}"

notForPrint:
  - from: [ID, SR, NO, DB, DS, AN, RD, JO, JA, FD, PB, PP, CR, SF, OL, PMCID]
  - '/^u\d+$/'
  - { from: CN, when: *serialNumber }
  - { from: A3, when: *thesis }
