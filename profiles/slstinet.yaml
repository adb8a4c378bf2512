description: The Common Bibliographic Format of the Sri Lanka Scientific and Technical Information Network (SLSTINET)

# A file that is mostly of users or loans must be known too, or `inspect` would show their addresses.
detect:
  formats: [iso2709, isis, isis-id, isis-xml]
  when:
    - { 1: "/^[PCLAR]$/i" }
    - { 1: B, 200: true }
    - { 2: "/^[MSA]$/i", 200$*: true }
    - { 200$*: true, 615: true }
    - { 650$*: true, 660: true }
    - { 650$*: true, 661: true }
  unless: [{ 245: true }, { "leader[20-22]": 452 }]

# Divides repeats at %, and adds: `key`, the numbers that a record is known by; `parent`, the number of its parent;
# `periodical` or `book`, the parent's title if it is given; `article`; `accession`; and, for the parts that look it up, its title
# in `as-serial` or `as-book` and its authors in `author1` to `author3`.
structure: slstinet

arrangeBy: local

skipChecks:
  [
    missing-field:B540,
    missing-field:B640,
    no-primary-area,
    too-many-values,
    repeated-host-author,
    repeated-host-institution,
  ]

leaveOut:
  - { reason: not bibliographic, when: { private: true } }
  - { reason: selected but never ordered, when: { 21: S } }

identifier:
  prefix: [{ from: 20, as: upper }, { text: SLSTINET }]
  from: [4, accession, 120]

tables:
  languages: { s: si, t: ta, e: en, sinhala: si }
  countries: { SriLanka: LK, UK: GB }
  frequencies:
    {
      A: Annual,
      A/3: Three times a year,
      A/2: Semiannual,
      2A: Biennial,
      3A: Triennial,
      D: Daily,
      W/3: Three times a week,
      W/2: Semiweekly,
      2W: Biweekly,
      W: Weekly,
      M: Monthly,
      2M: Bimonthly,
      M/3: Three times a month,
      Q: Quarterly,
      IR: Irregular,
      "?": "",
    }

fields:
  # The letter l of a subfield is easily typed as the digit.
  A120:
    - { from: 810, A121: $l1, A122: $*n }
    - { from: 811, A121: $l1, A122: $n }
  A130:
    A131: [{ from: 2, as: upper, match: "/^[AMS]$/" }, { from: [parent, book, periodical], text: A }]
  B210: { from: 300$*, replace: &comma { '/,(?=\S)/': ", " }, names: person, roles: $r }
  B220:
    from: 310
    B221: &body [$*n, $a]
    B223: &country { from: $c, lookup: countries }
    B225: &subBody { from: $d, join: ". " }
    B226:
      - { when: { $r: /^(?:spons|organi)/i, 320: true }, text: E }
      - { when: { $r: /^(?:spons|fund)/i }, text: F }
      - { text: B }
  B230: { from: 200, text: "{$*}[: {$o}]" }
  # The first parent found must answer even where it lacks the field, or a second with its number would: "\0" is blank.
  B310:
    - { from: parent, follow: key, take: 1, text: "\0[{author1}]", replace: *comma }
    - { from: parent, follow: key, take: 1, text: "\0[{author2}]", replace: *comma }
    - { from: parent, follow: key, take: 1, text: "\0[{author3}]", replace: *comma }
  B320: { from: parent, follow: key, take: 1, B321: { from: 310$*n, when: { as-book: true } }, B325: 310$d }
  B330: [book, { from: parent, follow: key, take: 1, text: "\0[{as-book}]" }]
  B340: { from: 490$v, unless: { article: true }, replace: &volume { '/^(?=\d)/': v. } }
  B410: [periodical, { from: parent, follow: key, take: 1, text: "\0[{as-serial}]" }, 480$*]
  B420: [{ from: 490$v, when: { article: true }, replace: *volume }, { from: 480$p, replace: { '/^(?=\d)/': no. } }]
  B430: [101, 480$i, { from: parent, follow: key, take: 1, text: "\0[{101}]" }]
  B540: { from: 40, lookup: languages }
  B550: { text: En }
  B610:
    - { from: 400, B611: $*n, B612: $p }
    - {
        from: parent,
        follow: key,
        take: 1,
        B611: { from: 400$*n, when: { as-book: true } },
        B612: { from: 400$p, when: { as-book: true } },
      }
  B620:
    - { from: 440, replace: { '/^\[?n\. ?d\.?\]?$/i': n.d. } }
    - { from: parent, unless: { article: true }, follow: key, take: 1, text: "\0[{440}]" }
  B640:
    B641:
      [{ from: 490$p, as: pages }, { from: 460$*, replace: { '/^([\divxl, ]*\d) ?p?\.?$/': $1p., '/^(\d+)v$/': $1v. } }]
    B642: { from: [490$o, 460$i, 460$a], replace: { "/ill$/": ill. }, join: ", " }
  B660: { from: 100, replace: { "/[()]/": "" } }
  B670: { from: 260, as: edition }
  B710: { from: 320, B711: "{$*}[, {$n}]", B712: $p, B713: *country, B714: $d }
  B820:
    - { from: 200, text: "Uniform title: {$u}" }
    - { from: 200, text: "Also known as: {$v}" }
    - 450
    - { from: 520, lookup: frequencies }
    - { from: [500, 510, 530] }
  C100: { from: 625, replace: { "/^.+ (?=[A-Z]{2,3}$)/": "" }, lookup: countries }
  C140: 615
  C210: [{ from: 615, primary: true }, { from: 620, replace: { '/(?<=[a-z]{4})\.$/': "" } }]
  # Angle brackets mark the words that CDS/ISIS is to index.
  C310: { from: 600, replace: { '/<(?=\S)([^<>]{1,80})(?<=\S)>/': $1 } }
  D100: 871
  D120: 22
  E130: { from: 460$s, replace: { '/^(\d+)$/': $1 cm } }
  E160: 190

classes: [615, 610$*]

# Codes, the keeping of the record and its copies, an author's honours, and what the structure adds.
notForPrint: ['/^(?:\d\d?|120|202|8[2-9]\d|key|parent|article|accession|as-.*|author\d)$/', 300$o]
