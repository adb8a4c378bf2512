# Every record here is made up.
records: [records]
