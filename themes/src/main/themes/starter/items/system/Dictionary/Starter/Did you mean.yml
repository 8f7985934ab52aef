---
ID: "bdbaddbd-85f8-5bc7-8682-d2cadd6d84ab"
Parent: "35f0af2b-f60b-5c6f-91e0-4cd6ec998dc0"
Template: "6d1cd897-1936-4a3a-a511-289a94c2a7b1"
Path: /sitecore/system/Dictionary/Starter/Did you mean
DB: master
SharedFields:
- ID: "580c75a8-c01a-4580-83cb-987776ceb3af"
  Hint: Key
  Value: Did you mean
Languages:
- Language: ar
  Fields:
  - ID: "2ba3454a-9a9c-4cdf-a9f8-107fd484eb6e"
    Hint: Phrase
    Value: عرض نتائج البحث عن
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
- Language: da
  Fields:
  - ID: "2ba3454a-9a9c-4cdf-a9f8-107fd484eb6e"
    Hint: Phrase
    Value: Viser resultater for
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
- Language: en
  Fields:
  - ID: "2ba3454a-9a9c-4cdf-a9f8-107fd484eb6e"
    Hint: Phrase
    Value: Showing results for
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
