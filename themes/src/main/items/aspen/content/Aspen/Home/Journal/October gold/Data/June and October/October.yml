---
ID: "a37929c1-a6ab-592f-864c-574a5c187bd3"
Parent: "b15bfed9-e066-544b-a4e0-da76c4efc913"
Template: "17ef1b80-14f7-5f98-b727-e8f4627a5e40"
Path: /sitecore/content/Aspen/Home/Journal/October gold/Data/June and October/October
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 930
- ID: "fb6e0299-2cdc-5f1a-a585-3f902c668da3"
  Hint: Picture
  Value: |
    <image mediaid="{8B4E709D-A568-5E30-8DA6-705DFDBEF1B6}" />
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
