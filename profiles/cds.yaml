description: Unesco's CDS database, the sample that comes with CDS/ISIS, and those modelled on it

detect:
  formats: [iso2709, isis, isis-id, isis-xml]
  when:
    - { 24: true, 26$abc: true, 245: false }
    - { 24: true, 69: "/</" }

structure: isis

skipChecks: [missing-field:B640, no-primary-area]

identifier:
  prefix: CDS

fields:
  B210: { from: 70, names: person }
  B220: { from: 71, B226: { text: B } }
  B230:
    - 24$*a
    - { from: 76, when: { 24: true }, text: "{$*a}" }
  # For a paper, whose pages start with "p.", the series field holds the book that it is in.
  B330: { from: 44$*a, when: &paper [{ 30$a: '/^p\./' }, { 69: "/^paper on/i" }] }
  B410: { from: 44$*a, unless: *paper }
  B420: { from: 44$v, replace: { '/^(?=\d)/': no. } }
  B550: { text: En }
  B610: { from: 26, B611: $b, B612: $a }
  B620: { from: 26$c, replace: { "/^-/": "" } }
  B640: { from: 30, B641: $*a, B642: { from: [$b, $c], join: ", " } }
  B670: { from: 25, as: edition }
  B710:
    from: [12, 72]
    B711: "{$*a}[, {$n}]"
    B712: $p
    B714: $d
  B820: [50, { from: 74, text: "Also known as: {$*a}" }]
  # A dash divides the main descriptors from the lesser ones.
  C100: { from: 69, find: &main "/<([^<>]+)>(?<! - <.*)/", as: place }
  C110: { from: 69, find: &any "/<([^<>]+)>/", as: place }
  C210:
    - { from: 69, find: *main, as: topic, primary: true }
    - { from: 69, find: *any }
  E140:
    - { when: { 69: "/^paper on/i", 12: true }, text: conference-paper }
    - { when: *paper, text: chapter }
    - { when: { 12: true }, text: proceedings }
    - { text: book }

# The language of a parallel title.
notForPrint: 76$z
