/** What a PDF says about itself. */
export interface Metadata {
  title: string;
  author?: string;
  subject?: string;
  keywords?: string;
  language: string;
  date: Date;
}
