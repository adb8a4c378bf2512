description: The repository of the Lakeside Water Institute
extends: dspace
identifier: { prefix: LWI }
arrangeBy: local
leaveOut:
  - reason: still a draft
    when: { local.status: draft }
tables:
  shelves: { W: WAT, G: GRA }
fields:
  C140: { from: local.shelf, lookup: shelves }
  C310: []
add:
  B820: { from: local.funder, text: "Paid for by {.}" }
sectorCodes:
  "010": [grain storage]
