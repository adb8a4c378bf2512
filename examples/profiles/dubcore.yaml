description: The Dublin Core database of ABCD's digital library, whose records are made from uploaded files

detect:
  formats: [iso2709, isis, isis-id, isis-xml]

skipChecks: [missing-field, no-primary-area, no-primary-descriptor]

identifier:
  prefix: DC
  from: 10

fields:
  B210: { from: [2, 6], as: person }
  # A file that states no title is known by its name, in brackets as any supplied title is.
  B230:
    - 1
    - { fallback: true, from: 11, text: '\[{.}\]' }
  B540: 12
  B610: 5
  B620: { from: 7, as: date }
  C100: 14
  C210: { from: 3, primary: true }
  C310: 4
