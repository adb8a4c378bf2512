description: FAO's AGRIS Application Profile

detect:
  formats: [agris]

skipChecks:
  - missing-field:B540
  - missing-field:B640
  - missing-translation
  - no-primary-area
  - thesis-without-institution
  - too-many-values

# The AGRIS Record Number starts with its centre's code.
identifier:
  prefix: ""
  from: ARN

fields:
  A120: { from: availability/availabilityNumber, A121: availability/availabilityLocation, A122: . }
  A130:
    A131: { when: { citation/citationTitle: true }, text: A }
  B210: { from: creator/creatorPersonal, as: [html, person] }
  B220:
    from: creator/creatorCorporate
    unless: { .: '/^e-?mail\b/i' }
    replace: { "/&#0?39$/": "'" }
    as: html
    B226: [{ when: { creator/creatorPersonal: true }, text: D }, { text: B }]
  B230:
    - { from: title, as: html }
    - { from: title/alternative, unless: { "@lang": [en, eng, fr, fre, es, spa, ar, ara] }, as: html }
    - { fallback: true, from: title/alternative, as: html }
  B240: { from: title/alternative, when: { "@lang": [en, eng], title: true }, as: html }
  B250: { from: title/alternative, when: { "@lang": [fr, fre], title: true }, as: html }
  B260: { from: title/alternative, when: { "@lang": [ar, ara], title: true }, as: html }
  B270: { from: title/alternative, when: { "@lang": [es, spa], title: true }, as: html }
  B330: source
  B410: citation/citationTitle
  B420:
    from: citation/citationNumber
    replace:
      '/^v\.\/n\.(?:no\. ?|№)?/': no.
      '/\/n\.(?:no\. ?|№)?([^,]+)/': ($1)
      '/\/n\.$|^no\.$/': ""
  B430: { from: citation/citationIdentifier, as: issn }
  B540: language
  B610: { B611: [publisher/publisherName, publisher], B612: publisher/publisherPlace }
  B620: { from: [date/dateIssued, citation/citationChronology, date], as: date }
  B640: { from: format/extent, as: pages }
  B650: { from: identifier, when: { "@scheme": "/RN$/" } }
  B660: { from: identifier, when: { "@scheme": "/ISBN$/" } }
  B670: description/descriptionEdition
  B710: creator/creatorConference
  B810: [{ from: identifier, when: { "@scheme": "/DOI$/" }, as: doi }, { from: identifier, match: "/^https?:/" }]
  B820: description/descriptionNotes
  C100:
    - coverage/spatial
    - { from: subject/subjectThesaurus, as: place }
  C120: { from: subject/subjectClassification, when: { "@scheme": "/ASC$/" } }
  # AGROVOC terms come in several languages and as URIs. The first three in English are primary.
  C210:
    - { from: subject/subjectThesaurus, when: { "@lang": [en, eng] }, as: topic, primary: 3 }
    - { fallback: true, from: [subject/subjectThesaurus, subject], unless: { .: "/^https?:/" }, as: topic, primary: 3 }
  C310:
    - { from: description/abstract, when: { "@lang": [en, eng] }, as: html }
    - { from: description/abstract, as: html }
