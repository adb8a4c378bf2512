description: Works from OpenAlex, as its website exports them in CSV

extends: openalex

detect:
  formats: [csv, tsv, xlsx]
  when: { id: '/openalex\.org\/W/' }

# The heads are the paths of the JSON, with stops for slashes, and a cell lists its values between bars.
rename:
  '/^primary_location\.source\.|^host_venue\./': source/
  '/\./': /
  # The exports of 2023 have underscores instead.
  /^(?:primary_location|host_venue)_(?=display_name|type|issn|publisher|id|host_org)/: source/
  /^(biblio|primary_location|host_venue)_/: $1/
  /^oa_/: open_access/oa_

fields:
  B210:
    - { from: [authorships/author/display_name, author_names], split: "|", names: one }
    - { fallback: true, from: authorships/raw_author_name, split: "|", names: one }
  B220:
    - { from: [authorships/institutions/display_name, author_institution_names], split: "|", B226: { text: D } }
    # The exports of 2024 give each institution whole, as Python writes it.
    - from: authorships/institutions
      find: "/display_name.: .(?<name>.+?)., .ror.: [^,]*, .country_code.: (?:.(?<country>[A-Z]{2}).|None)/"
      B221: "@name"
      B223: "@country"
      B226: { text: D }
    - { from: [grants/funder_display_name, funders/display_name], split: "|", B226: { text: F } }
  C210:
    - { from: [keywords/display_name, topics/display_name], split: "|", unless: { .: '/\)$/' }, primary: auto }
    - { from: primary_topic/display_name, primary: auto }
    - { from: mesh/descriptor_name, split: "|", primary: lesser }

notForPrint: ['/^(?:author|concept)_(?:\w+_)?(?:ids|orcids)$|^host_venue\//']
