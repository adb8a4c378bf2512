records: [export.csv]
profile: lakeside.yaml
categories:
  GRA: Grain
  WAT: Water
