description: Unesco's Common Communication Format, second edition

# Only the CCF has directory entries of 14 characters.
detect:
  formats: [iso2709]
  when: { "leader[20-22]": 452 }

# Gives each entry its own fields, `id`, `level`, `related` and `original` (its title, if not a translation), and the fields of the documents that it is part of as
# `host.200`, `collection.200` and `serial.200`. Its first series statement is also `series`, and an approximate
# date of publication is `approximate`. A host that is only identified has `host.id`.
structure: ccf

skipChecks:
  [
    missing-field:A160,
    missing-field:B540,
    missing-field:B640,
    missing-field:C210,
    missing-translation,
    invalid-level,
    repeated-host-author,
    repeated-host-institution,
    no-primary-area,
    too-many-values,
  ]

leaveOut:
  - { reason: replaced by a later version, when: { replaced: true } }

identifier:
  prefix: [{ text: CCF, unless: { id: true } }]
  from: id

tables:
  levels: { a: A, m: M, c: C, e: C, s: S }
  roles: { 587: A, 295: C, 557: E, 400: F }
  countries: { UK: GB }
  # The codes of section 4.4 that ISO 639 has since changed, or given to another language.
  languages:
    {
      cam: km,
      esp: eo,
      eth: gez,
      far: fo,
      fri: fy,
      gae: gd,
      gal: om,
      gua: gn,
      int: ia,
      hou: ha,
      iri: ga,
      jap: ja,
      lan: oc,
      lap: se,
      max: gv,
      mla: mg,
      scc: sr,
      scr: hr,
      sho: sn,
      snh: si,
      sso: st,
      tag: tl,
      taj: tg,
      tar: tt,
      tsw: tn,
      und: "",
    }

fields:
  A130:
    A131: { from: level, lookup: levels, otherwise: "" }
  A140:
    - from: related
      when: { $i: true }
      A141: { from: $r, lookup: { 31: T, 32: T, 33: T }, otherwise: "" }
      A143: $i
    - { from: [host.id, collection.id, serial.id], A141: [], A143: . }
  A150: { from: "leader[5]", lookup: { b: C, c: D }, otherwise: "" }
  # The structure gives the whole name of an author, editor or compiler in $n.
  B210: 300$n
  B220:
    - from: 310
      # Booksellers, dedicatees, distributors, donors, owners, honorees, illustrators, printers, publishers and translators.
      unless: { $F: "/^(?:160|280|310|320|390|420|440|610|650|730)$/" }
      B221: &name { text: "{$A}[ ({$C})]" }
      # Subfield D is a place or a postal address, and an address has numbers.
      B222: &city { from: $D, match: '/^\D+$/' }
      B223: &country { from: $E, lookup: countries }
      B225: &subBody { from: $B, join: ". " }
      B226: &role [{ from: $F, lookup: roles, otherwise: "" }, { text: B }]
    - { from: 330, B221: *name, B222: *city, B223: *country, B225: *subBody, B226: { text: D } }
    - from: host.310
      when: &supporter { $F: [587, 295, 557, 400] }
      B221: *name
      B222: *city
      B223: *country
      B225: *subBody
      B226: *role
  B230:
    - original
    - { fallback: true, from: [200$A, 201$A, 201$B], take: 1 }
    - 210$A
  B240: { from: 200, when: { "@ind2": 3, $L: eng }, text: "{$A}", unless: &untitled { original: false } }
  B250: { from: 200, when: { "@ind2": 3, $L: fre }, text: "{$A}", unless: *untitled }
  B260: { from: 200, when: { "@ind2": 3, $L: ara }, text: "{$A}", unless: *untitled }
  B270: { from: 200, when: { "@ind2": 3, $L: spa }, text: "{$A}", unless: *untitled }
  B310: host.300$n
  B320: { from: host.310, unless: *supporter, B321: *name, B322: *city, B323: *country, B325: *subBody }
  B330: [host.200$A, { from: host.id, follow: id, text: "{200$A}" }]
  B340:
    { from: 490$A, when: { host.level: true }, join: ", ", replace: { '/^(?:vol(?:ume)?\.? ?|v\. ?)?(?=\d)/i': v. } }
  B350: { from: host.200, when: { "@ind2": 3, $L: eng, host.original: true }, text: "{$A}" }
  # A title that says nothing by itself is followed by its issuing body, as in "Occasional paper - British Museum".
  B410:
    - from: serial.200
      when: &generic
        $A: '/^(?:(?:annual|occasional|working|technical|discussion|research|special|staff|economic|information|papers?|reports?|bulletins?|series|publications?|stud(?:y|ies)|monographs?|notes?|documents?|circulars?|newsletter|proceedings|journal|memoirs?|cahiers?|rapports?|[eé]tudes?|s[eé]rie|travail|techniques?|annuel|informes?|bolet[ií]n|cuadernos?|documentos?|estudios?|trabajo|labores|t[eé]cnic[oa]s?|de|et|and)\b ?)+$/i'
      text: &withBody "{$A} - {$B}"
    - serial.200$A
    - serial.201$A
    - serial.201$B
    - { from: serial.id, follow: id, text: "{200$A}" }
    - { from: serial.id, follow: id, text: "{201$A}" }
    - { from: series, when: *generic, text: *withBody }
    - { from: series$A, replace: { '/, \d+$/': "" } }
  B420:
    - from: 490$A
      unless: { host.level: true }
      join: ", "
      replace: &numbering
        '/(?:, | ?\()(?:1[5-9]|20)\d\d\)?$/': ""
        '/^(?:vol(?:ume)?\.? ?|v\. ?)(?=\d)/i': v.
        '/^(v\.[\w-]+),? no?\.? ?([\w/-]+)$/i': $1($2)
        '/^(?:no\.? ?|(?=\d+$))/i': no.
    - { from: [480, host.480], take: 1, text: "{$C}", replace: *numbering }
    - { from: [480$A, host.480$A], find: '/, (\d+)$/', replace: *numbering }
    - { from: host.490$A, unless: { collection.level: true }, join: ", ", replace: *numbering }
  B430: [101$A, serial.101$A, { from: serial.id, follow: id, text: "{101$A}" }, 480$D, host.480$D]
  B540: [{ from: 40$A, lookup: languages }, { fallback: true, from: host.40$A, lookup: languages }]
  B550: { from: [31$A, 600$L], lookup: languages }
  B560: { from: 41$A, lookup: languages }
  B610:
    - { from: 400, B611: $B, B612: &places { from: $A, join: ", " }, B613: &land { from: $D, lookup: countries } }
    - { fallback: true, from: host.400, B611: $B, B612: *places, B613: *land }
    - { fallback: true, from: collection.400, B611: $B, B612: *places, B613: *land }
    - { fallback: true, from: host.id, follow: id, B611: 400$B, B612: 400$A, B613: { from: 400$D, lookup: countries } }
    - { fallback: true, from: 310, when: { $F: 650 }, B611: *name, B612: *city, B613: *country }
  # An approximate date is in parentheses, and a date of coverage stands in only where there is no other.
  B620:
    - approximate
    - { from: 440$B, unless: &coverage { "@ind1": 2 } }
    - { from: 440$A, unless: *coverage, replace: &unsure { '/^(\d+\?+)0000$/': $1 }, as: date }
    - { from: host.440$B, unless: *coverage }
    - { from: host.440$A, unless: *coverage, replace: *unsure, as: date }
    - { from: host.id, follow: id, text: "{440$A}", replace: *unsure, as: date }
    - { from: [440$B, 440$A, collection.440$A], replace: *unsure, as: date }
    - { from: 490$A, find: '/(?:, |\()((?:1[5-9]|20)\d\d)\)?$/' }
  B630: { from: 440$A, when: { $B: true }, unless: *coverage }
  B640:
    B641:
      - { from: 490$B, as: pages }
      - { from: 460$A, replace: { '/(?<=\d) ?p\.?$/': p., '/^(\d+)$/': $1p. } }
    B642: { from: [490$C, 460$B, 460$D], join: ", " }
  B650: { from: 120$A, unless: &doi { $B: DOI } }
  B660: [100$A, host.100$A]
  B670:
    from: [260$A, host.260$A]
    unless: { .: 1 }
    as: edition
    join: ", "
  B710:
    - from: 320
      B711: &meeting { text: "{$A}[. {$B}][ ({$C})][, {$J}]" }
      B712: $G
      B713: *country
      B714: &met [$I, { from: $H, as: date }]
    - { fallback: true, from: host.320, B711: *meeting, B712: $G, B713: *country, B714: *met }
  B810:
    - B810
    - { from: 420, text: "{$B}[, {$C}]", when: { $C: true } }
    - { from: 420, text: "{$B}[, {$A}]" }
    - { from: 310, when: { $F: 310 }, text: "{$A}[, {$D}]" }
  B820:
    - {
        when: { host.level: true },
        text: "Host document is [{host.490$A} ]of: {collection.200$A}",
        replace: { is of: is part of },
      }
    - { from: series, unless: *generic, text: "Series: {$A} / {$B}" }
    - { from: 480, skip: 1, text: "{$A}[ - {$B}][, {$C}]" }
    - 450$A
    - { from: 520, text: "Frequency: {$A}[ ({$B})]" }
    - from: related
      text: "{$r}: {$t}[, {$e}][, {$d}]"
      replace:
        "/^11:/": "Earlier edition:"
        "/^12:/": "Later edition:"
        "/^13:/": "Other edition:"
        "/^21:/": "Former title:"
        "/^22:/": "Later title:"
        "/^25:/": "Supplement:"
        "/^26:/": "Supplement to:"
        "/^31:/": "Translated as:"
        "/^32:/": "Translation of:"
        "/^33:/": "In another language:"
        "/^34:/": "Issued with:"
        "/^35:/": "Review of:"
        "/^36:/": "Reviewed in:"
        "/^whole:/": "Also in:"
        '/^\d+:/': "Related to:"
    - { from: 500$A, unless: { "$9": true } }
    - { from: [510$A, 530$A] }
  C100: [{ from: C100, C101: $1, C102: $2, C104: $4, C106: $6, C108: $8 }, { fallback: true, from: 620$A, as: place }]
  C110: { from: C110, C111: $1, C112: $2, C114: $4, C116: $6, C118: $8 }
  C130: { from: 610$A, when: { $B: DEVSIS purpose } }
  C150: { from: 610$A, when: { $B: DEVSIS sector } }
  # The CCF does not rank descriptors. The first of a controlled list are taken as primary, else the first of any.
  C210:
    - { from: 620$A, when: { $B: DEVSIS primary }, primary: true }
    - { from: 620$A, unless: { $B: "/^(?:none|DEVSIS.*)$/i" }, as: topic, take: 5, primary: true }
    - { fallback: true, from: 620$A, unless: { $B: /^DEVSIS/ }, as: topic, take: 5, primary: true }
    - { from: 620$A, unless: { $B: DEVSIS area } }
  C310: { from: 600$A, join: " " }
  D120: 22$A
  D140: 23$A
  E110: { from: 120$A, when: *doi }
  E120: { from: 200$B, join: " ; " }
  E130: 460$C
  E210:
    from: 610$A
    when: { $B: [DDC, Dewey, UDC, LCC, LC, collection] }
    E211: { from: $B, lookup: { DDC: dewey, Dewey: dewey, UDC: udc, LCC: lcc, LC: lcc, collection: collection } }
    E212: .

  # What devindex wrote in local fields, since the CCF has no place for it.
  A100: A100
  A120: { from: A120, A121: $1, A122: $2 }
  A160: A160
  A170: A170
  A180: A180
  A190: A190
  B680: B680
  B720: B720
  B730: { from: B730, B731: $1, B732: $2, B733: $3 }
  B740: { from: B740, B741: $1, B742: $2, B743: $3 }
  C120: C120
  C140: C140
  C160: C160
  C170: C170
  C180: C180
  C220: { from: C220, find: "/[/]([^/,]+)[/]/" }
  C410: C410
  C430: C430
  C510: { from: C510, C511: $1, C512: $2, C513: $3, C514: $4 }
  D100: D100
  E140: E140
  E150: E150
  E160: E160
  E320: { from: E320, E321: $1, E322: $2 }

classes: 610$A

notForPrint:
  # Control fields and links, those who are no authors, and what the structure gives in another form.
  - '/^(?:(?:host|collection|serial)\.)?(?:\d\d?|300|440|480|level|id)$/'
  - series
  # The copy's fields for which the CCF has its own.
  - '/^(?:dew|local|[a-e]\d{3})$/'
