# For readers with low vision: 16-point sans in one column, ragged right, with no hyphens and no italics.
extends: standard
margins: { top: 28, bottom: 26, inner: 22, outer: 18 }
columnGap: 9
narrowestColumn: 75
columns: { main: 1, author: 2, geographic: 1, report: 2, index: 1 }
scale: 1.78

characters:
  italic: { italic: false }
  emphasis: { italic: false }
  title: { font: semibold, bold: false, italic: false }
  host: { italic: false }
  originalTitle: { italic: false }
  area: { italic: false }
  role: { italic: false }
  place: { scale: 1 }
  secondTitle: { italic: false }
  locator: { scale: 1 }
  range: { size: 9 }

paragraphs:
  base: { font: sans, leading: 11.8 }
  citation: { align: start, hyphenate: false }
  abstract: { size: 9, leading: 11.8, spaceBefore: 3 }
  descriptors: { size: 9, leading: 11.8, spaceBefore: 3, spaceAfter: 10, hyphenate: false }
  subcategory: { italic: false }
  categoryReferences: { size: 9, leading: 11.8 }
  index0: { size: 9, leading: 11.8, hyphenate: false }
  indexTitle0: { size: 9, leading: 11.8, hyphenate: false }
  partTitle: { size: 17, leading: 21, spaceBefore: 0, spaceAfter: 10 }
  partNote: { italic: false, spaceAfter: 10 }
  runningHead: { size: 7.5 }
  guideWords: { size: 7.5 }
  coverTitle: { size: 28, leading: 32, spaceAfter: 12, rule: 3 }
  coverSubtitle: { italic: false, size: 13, leading: 16, spaceAfter: 10 }
  coverKind: { size: 11, leading: 14, spaceBefore: 20 }
  coverLabel: { size: 17, leading: 21 }
  coverVolume: { size: 13, leading: 16, spaceBefore: 10 }
  coverFacts: { size: 11, leading: 14 }
  coverNotice: { size: 11, leading: 14, spaceBefore: 8 }
  coverLogo: { leading: 36 }
  coverPublisher: { size: 11, leading: 14 }
  coverDate: { size: 9, leading: 12 }
  imprint: { size: 9 }
  contentsPart: { size: 9.6, leading: 12.4 }
  contentsGroup: { size: 9, leading: 11.8, labelIndent: 6, indent: 28 }
  text: { size: 9, leading: 12, align: start, hyphenate: false }
  callout: { labelIndent: 0, indent: 16 }
