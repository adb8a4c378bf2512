import { issueOf } from "../fixtures/volume.ts";

const bodies = (role, names) => names.map((name) => ({ name, role }));

/** Made-up records with what today's catalogues hold, and with every mark that a typewriter gives. */
export const detailedIssue = () =>
  issueOf([
    {
      id: "HDL-ESW2CQR84G",
      authors: ["O'Neill, P. J.", "Achieng, Mary, 1931-2004", "Long, G.", "Lee, H."],
      institutions: [...bodies("D", ["Lakeside Institute", "Delta University"]), ...bodies("F", ["Meridian Fund"])],
      titles: ['REDD+ and the "reed" Typha latifolia--a study, 1970-75'],
      levels: { unit: "A", host: "S" },
      serialTitle: "Wetland Letters",
      serialVolume: "v.7(2)",
      date: "28 Aug 1981",
      collation: { pagination: "p. 23-41" },
      issn: "0305-750X",
      languages: "En",
      doi: "10.5555/wetland.7.23",
      abstract:
        "Stands of Typha hold 3 ± 1 t of Corg on each hectare. The farmers' own count is lower. A third is cut off.",
      emphasis: [
        { tag: "B230", text: "<i>Typha latifolia</i>" },
        { tag: "C310", text: "<i>Typha</i> hold 3 ± 1 t of C<sub>org</sub>" },
      ],
    },
    {
      authors: ["Étienne, Benoît (ed.)", "Sow, Awa (ed.)"],
      titles: ['L\'eau: un "bien commun" pour les villages?'],
      responsibility: "sous la direction de Benoît Étienne et Awa Sow",
      publishers: [
        { name: "Baobab", city: "Dakar", country: "SN" },
        { name: "Fleuve", city: "Bamako", country: "ML" },
      ],
      date: "1980",
      collation: { pagination: "212p.", notes: "cartes" },
      dimensions: "24 cm",
      languages: "Fr",
    },
    { authors: ["Kamau, Grace", "et al."], titles: ["WHAT REDD+ MEANS FOR KENYA"], primaryAreas: [{ code: "KE" }] },
    {
      authors: ["Manṣūr, Karīm"],
      titles: ["Miyāh al-rayy"],
      date: "1981",
      originalScript: [
        { tag: "B210", text: "منصور، كريم", romanized: "Manṣūr, Karīm" },
        { tag: "B230", text: "مياه الري", romanized: "Miyāh al-rayy" },
      ],
    },
  ]);
