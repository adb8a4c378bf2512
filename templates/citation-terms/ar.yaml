# The terms that a CSL style prints, in Arabic. They are model-made. A locale file beside the style replaces them.
punctuationInQuote: false
dates:
  text: { day: " ", month: " ", year: "" }
  numeric: { day: /, month: /, year: "" }
months: [يناير, فبراير, مارس, أبريل, مايو, يونيو, يوليو, أغسطس, سبتمبر, أكتوبر, نوفمبر, ديسمبر]
shortMonths: [يناير, فبراير, مارس, أبريل, مايو, يونيو, يوليو, أغسطس, سبتمبر, أكتوبر, نوفمبر, ديسمبر]
terms:
  long:
    accessed: تاريخ الاطلاع
    and: و
    and others: وآخرون
    anonymous: مجهول
    at: في
    available at: متاح في
    by: بقلم
    circa: نحو
    cited: اقتبس
    et-al: وآخرون
    forthcoming: قيد النشر
    from: من
    in: في
    in press: تحت الطبع
    internet: الإنترنت
    no date: دون تاريخ
    no-place: دون مكان
    no-publisher: دون ناشر
    of: من
    on: في
    online: على الإنترنت
    presented at: قدم في
    retrieved: استرجع
    patent: براءة اختراع
    report: تقرير
    thesis: أطروحة
    paper-conference: بحث مؤتمر
    dataset: مجموعة بيانات
    open-quote: «
    close-quote: »
    open-inner-quote: “
    close-inner-quote: ”
    page-range-delimiter: –
    ordinal: ""
    season-01: الربيع
    season-02: الصيف
    season-03: الخريف
    season-04: الشتاء
    chapter: [فصل, فصول]
    edition: [طبعة, طبعات]
    issue: [عدد, أعداد]
    number: [رقم, أرقام]
    page: [صفحة, صفحات]
    number-of-pages: [صفحة, صفحات]
    volume: [مجلد, مجلدات]
    compiler: [جامع, جامعون]
    editor: [محرر, محررون]
    translator: [مترجم, مترجمون]
  short:
    anonymous: مجهول
    circa: نحو
    no date: د.ت.
    no-place: د.م.
    no-publisher: د.ن.
    chapter: ف.
    edition: ط.
    issue: ع.
    number: رقم
    page: ص.
    number-of-pages: ص.
    volume: مج.
    compiler: [جامع, جامعون]
    editor: [محرر, محررون]
    translator: [مترجم, مترجمون]
  verb:
    compiler: جمع
    container-author: تأليف
    editor: تحرير
    translator: ترجمة
  verb-short:
    compiler: جمع
    editor: تحرير
    translator: ترجمة
