---
ID: "1632735e-df41-520f-8ab7-ed5a64a66e5c"
Parent: "ffad11a1-30d1-5c79-b142-43675e35f6d6"
Template: "12ff10bf-a94f-57d5-8b66-200d4c4707ea"
Path: /sitecore/content/Aspen/Shared/Header
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 100
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "e1936281-2261-5531-8edf-56922f955465"
      Hint: Name
      Value: أسبن
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "e1936281-2261-5531-8edf-56922f955465"
      Hint: Name
      Value: Aspen
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "e1936281-2261-5531-8edf-56922f955465"
      Hint: Name
      Value: Aspen
