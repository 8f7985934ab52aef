---
ID: "69015d48-4af7-5741-968d-d31cb86162d2"
Parent: "ba70b044-93ab-50d9-b031-37e62c0a1d4a"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Card List/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
