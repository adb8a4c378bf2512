description: FAO's AGRIS Application Profile

detect:
  formats: [agris]

skipChecks: [cataloguing-rules]

# The AGRIS Record Number starts with its centre's code.
identifier:
  prefix: ""
  from: ARN

fields:
  A120: { from: availability/availabilityNumber, A121: availability/availabilityLocation, A122: . }
  A130:
    A131: { when: { citation/citationTitle: true }, text: A }
  B210: { from: creator/creatorPersonal, names: person }
  # Beside a person, a body is that person's address.
  B220:
    - {
        from: creator/creatorCorporate,
        when: &address { creator/creatorPersonal: true, .: '/\d{3}|@/' },
        affiliation: true,
      }
    - { from: creator/creatorCorporate, when: { creator/creatorPersonal: true }, unless: *address, B226: { text: D } }
    - { from: creator/creatorCorporate, when: { creator/creatorPersonal: false }, B226: { text: B } }
  B230:
    - { from: title, unless: &holder { "@group": true } }
    - { from: title/alternative, unless: { "@lang": [en, eng, fr, fre, es, spa, ar, ara] } }
    - { fallback: true, from: title/alternative }
  B240: { from: title/alternative, when: { "@lang": [en, eng], title: true } }
  B250: { from: title/alternative, when: { "@lang": [fr, fre], title: true } }
  B260: { from: title/alternative, when: { "@lang": [ar, ara], title: true } }
  B270: { from: title/alternative, when: { "@lang": [es, spa], title: true } }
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
  B610:
    B611: [{ from: publisher/publisherName, join: "; " }, { from: publisher, unless: *holder }]
    B612: { from: publisher/publisherPlace, join: "; " }
  B620: { from: [date/dateIssued, citation/citationChronology, date], as: date }
  B640: { from: format/extent, as: pages }
  B650: { from: identifier, when: { "@scheme": "/RN$/" } }
  B660: { from: identifier, when: { "@scheme": "/ISBN$/" } }
  B670: description/descriptionEdition
  B710: creator/creatorConference
  B810: { from: identifier, as: link }
  B820: description/descriptionNotes
  C100: coverage/spatial
  C120: { from: subject/subjectClassification, when: { "@scheme": "/ASC$/" } }
  # AGROVOC terms come in several languages and as URIs. The English ones stand for the others.
  C210:
    - { from: subject/subjectThesaurus, when: { "@lang": [en, eng] }, primary: auto }
    - { fallback: true, from: [subject/subjectThesaurus, subject], unless: *holder, primary: auto }
  C310:
    - { from: description/abstract, when: { "@lang": [en, eng] } }
    - description/abstract
  E110: identifier
  E140: [type, { when: { citation/citationTitle: true }, text: article }]

notForPrint:
  - from: [format/medium, rights, availability/availabilityLocation, citation/citationChronology]
  - { from: subject/subjectThesaurus, unless: { "@lang": [en, eng] } }
