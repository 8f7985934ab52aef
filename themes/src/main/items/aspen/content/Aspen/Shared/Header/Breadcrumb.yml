---
ID: "9bd4089c-e0b6-5e76-b4bc-65b29b2ff100"
Parent: "1632735e-df41-520f-8ab7-ed5a64a66e5c"
Template: "4af963d0-aac6-559a-9721-570f3b6823b8"
Path: /sitecore/content/Aspen/Shared/Header/Breadcrumb
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 620
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "3fee6712-8881-5ae1-b797-3a152cf763c6"
      Hint: Home Label
      Value: الرئيسية
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "3fee6712-8881-5ae1-b797-3a152cf763c6"
      Hint: Home Label
      Value: Forside
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "3fee6712-8881-5ae1-b797-3a152cf763c6"
      Hint: Home Label
      Value: Home
