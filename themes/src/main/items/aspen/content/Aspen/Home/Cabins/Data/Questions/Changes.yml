---
ID: "4cc97c52-0fd7-5875-9b99-7a645a307449"
Parent: "6eecfd05-dbe4-5ae6-9d39-40c46cb39aa8"
Template: "b171e5e8-2e57-5e5e-9c30-a34dee5fcfa1"
Path: /sitecore/content/Aspen/Home/Cabins/Data/Questions/Changes
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 730
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "042c72c3-5927-5c5f-94ab-229bb52b5e82"
      Hint: Heading
      Value: ماذا لو تغيرت خططنا؟
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "042c72c3-5927-5c5f-94ab-229bb52b5e82"
      Hint: Heading
      Value: "Hvad hvis planerne ændrer sig?"
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "042c72c3-5927-5c5f-94ab-229bb52b5e82"
      Hint: Heading
      Value: "What if our plans change?"
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
