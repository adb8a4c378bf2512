records: [records]
