---
ID: "8b7b47b7-13f8-5d2b-843f-0568cd387ad9"
Parent: "8cc23ddd-0d53-55e6-8159-701fbc1a23f9"
Template: "d104fa03-bfa4-5df4-86ca-e51d86bbd981"
Path: /sitecore/content/Aspen/Home/Journal/Data/Stories
DB: master
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "58a64c17-fe58-5854-bcdd-56b97e674a84"
      Hint: Heading
      Value: حكايات من الغابة
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "58a64c17-fe58-5854-bcdd-56b97e674a84"
      Hint: Heading
      Value: Historier fra skoven
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "58a64c17-fe58-5854-bcdd-56b97e674a84"
      Hint: Heading
      Value: Stories from the forest
