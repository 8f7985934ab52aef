---
ID: "af7cc31a-22f8-5997-a397-a9870918716e"
Parent: "04359306-d10a-5d01-9097-f2a124351cb0"
Template: "88483a56-2d04-59d9-b281-3a4bc1e9d2db"
Path: /sitecore/content/Aspen/Home/About/Style guide/Data/Section
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 980
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "20e2044b-5ca8-557d-968a-40f48028656c"
      Hint: Heading
      Value: القسم والأعمدة
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "964e82f0-5081-55e1-a3a2-fb574ff75c76"
      Hint: Text
      Value: قائمة قابلة للطي بجانب بطاقة عنوان ونافذة منبثقة.
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "20e2044b-5ca8-557d-968a-40f48028656c"
      Hint: Heading
      Value: Sektion og spalter
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "964e82f0-5081-55e1-a3a2-fb574ff75c76"
      Hint: Text
      Value: "En harmonika ved siden af et adressekort og et pop op-vindue."
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "20e2044b-5ca8-557d-968a-40f48028656c"
      Hint: Heading
      Value: Section and columns
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "964e82f0-5081-55e1-a3a2-fb574ff75c76"
      Hint: Text
      Value: "An accordion beside an address card and a pop-up."
