description: CSL-JSON, the data of the Citation Style Language, as Zotero and Pandoc write it

detect:
  formats: [csl-json]

skipChecks: [missing-field, no-primary-area, no-primary-descriptor, invalid-level]

# An item's id may be only its place in the export, such as ITEM-1.
identifier:
  prefix: CSL
  from: citation-key
  digest: [{ from: DOI, as: doi }, { from: id, match: "/^https?:/" }]

fields:
  A120: { from: call-number, A121: [], A122: . }
  A130:
    A131:
      - when:
          &inSerial [
            { type: "/^(?:article|review|post)/", container-title: true },
            { container-title: true, issue: true },
          ]
        text: A
      - { when: { container-title: true }, text: A }
      - { when: { type: periodical }, text: S }
      - { text: M }
  B210:
    - { from: author, when: { "@literal": false } }
    - { from: [editor, compiler], when: { "@literal": false, author: false, container-title: false } }
  B220:
    - { from: author@literal, B226: { text: B } }
    - { from: editor@literal, when: { author: false }, B226: { text: B } }
    - { from: publisher, when: &thesis { type: thesis }, B226: { text: C } }
  B230: { from: title, as: html }
  B310: { from: [container-author, editor], when: { "@literal": false, container-title: true }, unless: *inSerial }
  B330: { from: container-title, unless: *inSerial, as: html }
  B340: { from: volume, when: { container-title: true }, unless: *inSerial, replace: &numbered { '/^(?=\d+$)/': v. } }
  B410:
    - { from: container-title, when: *inSerial, as: html }
    - collection-title
  B420:
    - { when: *inSerial, text: "v.{volume}[({issue})]" }
    - { when: *inSerial, text: "no.{issue}" }
    - { from: collection-number, replace: { '/^(?=\d)/': no. } }
  B430: { from: ISSN, as: issn }
  B540: language
  B610: { unless: [*thesis, { type: article-journal }], B611: publisher, B612: publisher-place }
  B620: { from: issued, split: /, as: date, join: "-" }
  B640:
    - { from: page, when: { container-title: true }, as: pages }
    - { from: number-of-pages, replace: { '/(?<=\d)$/': p. } }
    - { from: page, as: pages }
    - "{number-of-volumes}v."
  B650: { from: number, unless: { type: patent } }
  B660: { from: ISBN, as: isbn }
  B670: [{ from: edition, as: edition }, "Version {version}"]
  B710: { from: [event-title, event], B712: event-place, B714: { from: event-date, split: /, as: date, join: "-" } }
  B720:
    [
      { from: genre, when: *thesis, lookup: { phdthesis: Ph.D., mathesis: Master's thesis } },
      { when: *thesis, text: Thesis },
    ]
  B730: { from: number, when: { type: patent }, B731: [], B732: . }
  B810: [{ from: DOI, as: doi }, URL]
  B820:
    - { from: volume, unless: { container-title: true }, replace: *numbered }
    - { from: genre, unless: *thesis }
    - "Translation of: {original-title}"
    - note
  C100: { from: keyword, split: &terms "/[,;]/", as: place }
  # Keywords are not ranked, so the first three, as many as DEVSIS allows, are primary.
  C210:
    - { from: keyword, split: *terms, as: topic, primary: 3 }
    - { from: keyword, split: *terms }
  C310: { from: abstract, as: html }

classes: type
