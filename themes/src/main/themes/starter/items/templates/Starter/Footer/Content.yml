---
ID: "df99922b-6b5c-50fe-9d38-b4f7d1f4008f"
Parent: "a7b18c49-313b-56d1-a70e-7f73887e150b"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Footer/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
