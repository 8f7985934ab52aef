---
ID: "e8ddd181-ab8f-5aa3-a83f-79f317da76ea"
Parent: "7e889d4b-f7b7-58e6-998a-bdc8e5038465"
Template: "17ef1b80-14f7-5f98-b727-e8f4627a5e40"
Path: /sitecore/content/Aspen/Home/About/Style guide/Data/Pictures/Star Cabin
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 1040
- ID: "fb6e0299-2cdc-5f1a-a585-3f902c668da3"
  Hint: Picture
  Value: |
    <image mediaid="{FBD1BDFA-FDED-5F9B-8007-2FC3D510B275}" />
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "a39c598b-bad9-51dc-a6ce-8f7f1bf1e8be"
      Hint: Caption
      Value: كوخ النجوم
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "a39c598b-bad9-51dc-a6ce-8f7f1bf1e8be"
      Hint: Caption
      Value: Stjernehytten
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "a39c598b-bad9-51dc-a6ce-8f7f1bf1e8be"
      Hint: Caption
      Value: Star Cabin
