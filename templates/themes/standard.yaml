# The standard theme. Margins and gaps are in millimetres, all other sizes in points.
# A theme of your own need give only what differs from this one.
paper: A4
margins: { top: 25, bottom: 24, inner: 21, outer: 17 }
columnGap: 6.5
narrowestColumn: 46
columns: { main: 2, author: 3, geographic: 3, report: 3, index: 2 }
abstracts: true
scale: 1
rightToLeftScale: 1.12

fonts:
  serif:
    regular: "@expo-google-fonts/gentium-book-plus/400Regular/GentiumBookPlus_400Regular.ttf"
    italic: "@expo-google-fonts/gentium-book-plus/400Regular_Italic/GentiumBookPlus_400Regular_Italic.ttf"
    bold: "@expo-google-fonts/gentium-book-plus/700Bold/GentiumBookPlus_700Bold.ttf"
    boldItalic: "@expo-google-fonts/gentium-book-plus/700Bold_Italic/GentiumBookPlus_700Bold_Italic.ttf"
    # Gentium's own +, = and × are too small to read at these sizes.
    signsFrom: sans
  sans:
    regular: "@expo-google-fonts/source-sans-3/400Regular/SourceSans3_400Regular.ttf"
    italic: "@expo-google-fonts/source-sans-3/400Regular_Italic/SourceSans3_400Regular_Italic.ttf"
    bold: "@expo-google-fonts/source-sans-3/700Bold/SourceSans3_700Bold.ttf"
    boldItalic: "@expo-google-fonts/source-sans-3/700Bold_Italic/SourceSans3_700Bold_Italic.ttf"
  semibold:
    regular: "@expo-google-fonts/source-sans-3/600SemiBold/SourceSans3_600SemiBold.ttf"
    italic: "@expo-google-fonts/source-sans-3/600SemiBold_Italic/SourceSans3_600SemiBold_Italic.ttf"
  arabic:
    regular: "@expo-google-fonts/amiri/400Regular/Amiri_400Regular.ttf"
    bold: "@expo-google-fonts/amiri/700Bold/Amiri_700Bold.ttf"
  signs:
    regular: "@expo-google-fonts/noto-sans-math/400Regular/NotoSansMath_400Regular.ttf"
fallback: [serif, arabic, sans, signs]

characters:
  bold: { bold: true }
  italic: { italic: true }
  emphasis: { italic: reverse }
  subscript: { scale: 0.72, rise: -0.14 }
  superscript: { scale: 0.72, rise: 0.34 }
  smallCapitals: { features: [smcp] }
  number: { font: sans, bold: true, size: 9.4 }
  author: { bold: true }
  title: { bold: true, italic: true }
  host: { italic: true }
  originalTitle: { italic: true }
  reference: { font: semibold }
  primary: { font: semibold }
  area: { italic: true }
  notice: { font: semibold }
  secondTitle: { font: sans, bold: false, italic: true }
  secondPartTitle: { font: sans, bold: false, scale: 0.55 }
  mainHeading: { bold: true }
  role: { italic: true }
  place: { font: semibold, scale: 0.93 }
  locator: { font: sans, bold: false, italic: false, scale: 0.94 }
  range: { font: sans, bold: false, size: 8.2 }
  callout: { font: sans, bold: true, italic: false, size: 6, rise: 0.36 }

paragraphs:
  base: { font: serif, size: 9, leading: 11, align: start }

  # The main index
  entryHead: { indent: 36, spaceBefore: 7.5, keepWithNext: true }
  citation: { indent: 36, hyphenate: true }
  otherScript: { like: citation, spaceBefore: 1 }
  abstract: { like: citation, align: justify, size: 8.2, leading: 9.9, spaceBefore: 1.6 }
  descriptors: { font: sans, size: 7.4, leading: 9.3, indent: 36, spaceBefore: 1.6, spaceAfter: 7.5, hyphenate: true }
  correction: { like: entryHead, keepWithNext: false }
  group:
    {
      font: sans,
      bold: true,
      size: 12,
      leading: 14,
      indent: 36,
      spaceBefore: 19,
      spaceAfter: 9,
      rule: 0.8,
      keepTogether: true,
    }
  groupWithoutCode: { like: group, indent: 0 }
  category: { font: semibold, size: 10, leading: 12, indent: 36, spaceBefore: 13, spaceAfter: 5.5, keepTogether: true }
  categoryWithoutCode: { like: category, indent: 0 }
  subcategory: { like: category, italic: true, size: 9.2, leading: 11.2, spaceBefore: 10, spaceAfter: 4.5 }
  subcategoryWithoutCode: { like: subcategory, indent: 0 }
  categoryReferences: { indent: 36, size: 8.2, leading: 10, spaceAfter: 5 }

  # The indexes
  letter: { font: sans, bold: true, size: 12, leading: 14, spaceBefore: 11, spaceAfter: 2.5 }
  index0: { size: 8.6, leading: 10.3, indent: 17, firstIndent: -17, spaceBefore: 1.6, hyphenate: true }
  index1: { like: index0, indent: 21, firstIndent: -13, spaceBefore: 0 }
  index2: { like: index1, indent: 27, firstIndent: -11 }
  index3: { like: index1, indent: 35, firstIndent: -11 }
  authorityLine: { like: index0, leader: true }
  indexTitle0: { size: 8, leading: 9.6, indent: 24, firstIndent: -8, hyphenate: true, leader: true }
  indexTitle1: { like: indexTitle0 }
  indexTitle2: { like: indexTitle0, indent: 32 }
  indexTitle3: { like: indexTitle0, indent: 40 }

  # Titles of parts, running heads and folios
  partTitle: { font: semibold, size: 22, leading: 27, spaceBefore: 14, spaceAfter: 16, rule: 0.8 }
  partNote: { italic: true, size: 9, leading: 11.5, spaceAfter: 14 }
  runningHead: { font: sans, size: 8.2, leading: 10, place: head inner, rule: 0.3, spaceAfter: 4 }
  guideWords: { font: semibold, size: 8.6, leading: 10, place: head outer, spaceAfter: 4 }
  runningFoot: { font: sans, size: 7.4, leading: 10, place: foot inner }
  folio: { font: semibold, size: 9, leading: 10, place: foot outer }

  # The front matter
  coverTitle: { font: sans, bold: true, size: 46, leading: 52, fillBefore: 2, spaceAfter: 18, rule: 2.2 }
  coverSubtitle: { italic: true, size: 18, leading: 23, spaceAfter: 30 }
  coverKind: { font: sans, size: 14, leading: 19, spaceBefore: 44 }
  coverLabel: { font: semibold, size: 26, leading: 31, spaceAfter: 5 }
  coverVolume: { font: semibold, size: 18, leading: 23, spaceBefore: 22, spaceAfter: 3 }
  coverFacts: { font: sans, size: 14, leading: 19 }
  coverNotice: { font: sans, bold: true, size: 14, leading: 19, spaceBefore: 14 }
  coverLogo: { leading: 64, fillBefore: 5, spaceAfter: 12 }
  coverPublisher: { font: semibold, size: 14, leading: 18 }
  coverFoot: { like: coverPublisher, fillBefore: 5 }
  coverDate: { font: sans, size: 11, leading: 16 }
  spine: { font: sans, size: 16, leading: 20 }
  imprint: { size: 8.6, leading: 11.5 }
  imprintTitle: { like: imprint, bold: true, fillBefore: 1 }
  imprintSection: { like: imprint, spaceBefore: 8 }
  contentsPart: { font: semibold, size: 10.5, leading: 13.5, spaceBefore: 6, leader: true }
  contentsGroup: { size: 9.6, leading: 12.2, bold: true, labelIndent: 12, indent: 38, spaceBefore: 3.5, leader: true }
  contentsCategory: { like: contentsGroup, bold: false, spaceBefore: 0 }
  contentsPlain: { like: contentsCategory, indent: 24, firstIndent: -12, spaceBefore: 1 }
  contentsClassWithoutCode: { like: contentsCategory, indent: 36, firstIndent: -12 }
  contentsSubclass: { like: contentsCategory, size: 9, leading: 11.4, labelIndent: 52, indent: 86 }
  contentsSubclassWithoutCode: { like: contentsSubclass, indent: 50, firstIndent: -12 }
  contentsVolume:
    { font: sans, bold: true, size: 12, leading: 15, spaceBefore: 16, spaceAfter: 5, rule: 0.5, keepWithNext: true }
  issueRow: { size: 10, leading: 15, leader: true }
  text: { size: 10, leading: 13.2, align: justify, hyphenate: true, spaceAfter: 5.5 }
  subhead: { font: semibold, size: 12, leading: 15, spaceBefore: 12, spaceAfter: 5, keepWithNext: true }
  callout: { size: 9, leading: 11.6, labelIndent: 36, indent: 50 }
  firstCallout: { like: callout, spaceBefore: 9 }

  # What a galley adds
  galleyHead: { font: sans, size: 9, leading: 14 }
  galleyFolio: { like: galleyHead, align: end }
  galleyLineNumber: { font: sans, size: 6.5, leading: 8, align: end }
  galleySource: { font: sans, size: 7.2, leading: 8.8, indent: 8, firstIndent: -8 }
  galleyNote: { like: galleySource, size: 7.6, leading: 9.2 }
  galleyTitle: { font: semibold, size: 22, leading: 30 }
  galleyHeading: { font: semibold, size: 12, leading: 16, spaceBefore: 12, spaceAfter: 3, keepWithNext: true }
  galleyRow: { font: sans, size: 9.5, leading: 13.5, leader: true }
  galleyText: { size: 9.5, leading: 12.5, spaceBefore: 12 }
  galleyItem: { font: sans, size: 8.5, leading: 11.5, indent: 16, firstIndent: -16 }
