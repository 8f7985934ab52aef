---
ID: "3da3d3bd-a339-5179-9efa-40c08b465046"
Parent: "2529e321-ba0b-5384-8a2d-dd17b6525d8e"
Template: "46cbd9c2-4d7a-5052-9c46-3309a2c7f100"
Path: /sitecore/content/Aspen/Home/Guided walks/Data/Routes
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 820
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "0fe49751-54c3-54ac-a842-1cc18b0e3e08"
      Hint: Heading
      Value: على الطريق
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "0fe49751-54c3-54ac-a842-1cc18b0e3e08"
      Hint: Heading
      Value: Undervejs
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "0fe49751-54c3-54ac-a842-1cc18b0e3e08"
      Hint: Heading
      Value: Along the way
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
