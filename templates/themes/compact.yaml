# For long issues on little paper: no abstracts, smaller type, three columns.
extends: standard
margins: { top: 21, bottom: 20, inner: 18, outer: 13 }
columnGap: 5
narrowestColumn: 40
columns: { main: 3, author: 4, geographic: 4, report: 4, index: 3 }
abstracts: false
scale: 0.88

paragraphs:
  # Narrow columns read better ragged, with the number run in.
  entryHead: { indent: 0, spaceBefore: 6 }
  citation: { indent: 0, align: start }
  descriptors: { indent: 0, spaceAfter: 6, size: 7.6 }
  group: { indent: 26, size: 11, leading: 13 }
  category: { indent: 26, size: 9.6, leading: 11.4 }
  categoryReferences: { indent: 0 }
  callout: { labelIndent: 0, indent: 16 }
