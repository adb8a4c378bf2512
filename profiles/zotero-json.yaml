description: Zotero's items as JSON, from its API or from Better BibTeX

extends: zotero-csv

detect:
  formats: [zotero-json]

# Each field goes by its head in Zotero's CSV. The API has an item's fields under "data".
rename:
  '/^data\//': ""
  /^itemkey$/: key
  /^(?:book|proceedings|encyclopedia|dictionary|website|blog|forum|program)title$/: publication title
  /^(?:casename|nameofact|subject)$/: title
  /^(?:university|institution|repository|company|distributor|studio|network|label)$/: publisher
  /^(?:report|patent|docket|bill|publiclaw|episode)number$|^archiveid$/: number
  /^(?:thesis|report|manuscript|letter|map|presentation|website|post)type$|^genre$/: type
  /^(?:datedecided|dateenacted|issuedate)$/: date
  /^version$/: revision
  /^versionnumber$/: version
  /^numberofvolumes$/: number of volumes
  "/^(item|publication|abstract|num|series|journal|short|call|conference|meeting|access|library|archive|legislative|running|programming)(?=[a-z]{4})/": "$1 "

fields:
  B210:
    - from: creators
      when:
        "@creatorType":
          [author, presenter, inventor, director, interviewee, artist, programmer, cartographer, podcaster, performer]
      text: &name "[{@lastName}][, {@firstName}][{@name}]"
      names: one
    - from: creators
      when: { "@creatorType": editor }
      unless:
        - { Item Type: &parts [bookSection, conferencePaper, encyclopediaArticle, dictionaryEntry] }
        - { Item Type: journalArticle, creators/creatorType: author }
      text: *name
      names: one
      roles: "@creatorType"
    - { fallback: true, from: creators, when: { "@creatorType": [contributor, sponsor] }, text: *name, names: one }
  B310:
    - { from: creators, when: { "@creatorType": bookAuthor }, text: *name, names: one }
    - {
        from: creators,
        when: { "@creatorType": editor, Item Type: *parts },
        text: *name,
        names: one,
        roles: "@creatorType",
      }
  C210:
    - { from: tags, unless: &automatic { "@type": "1" }, primary: auto }
    - { from: tags, when: *automatic, primary: lesser }

notForPrint:
  # Zotero's own keeping of the item, and its owner's notes and files.
  - '/^(?:revision|library|links|meta|collections|relations|attachments|notes|select|uri|item ?id|cit\w+key|citekey|date(?:added|modified)|tags\/type)/'
  # Those who are neither authors nor editors.
  - '/^creators\//'
