---
ID: "e92b81f3-4adc-528c-9db5-23969e03416e"
Parent: "1632735e-df41-520f-8ab7-ed5a64a66e5c"
Template: "4acbb592-3441-59a4-b922-7cdbc980b315"
Path: /sitecore/content/Aspen/Shared/Header/Search
DB: master
SharedFields:
- ID: "5d4ecefe-c3e1-551b-98e9-6d6b18d1e224"
  Hint: Results Page
  Value: "{D81BE723-9C97-5523-B165-6A8C19861AB6}"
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
