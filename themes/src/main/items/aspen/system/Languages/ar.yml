---
ID: "79bfb0d3-312f-5d52-bd6d-f1cf95c8088d"
Parent: "64c4f646-a3fa-4205-b98e-4de2c609b60f"
Template: "f68f13a6-3395-426a-b9a1-fa2dc60d94eb"
Path: /sitecore/system/Languages/ar
DB: master
SharedFields:
- ID: "c437e416-8948-427d-a982-8ed37ae3f553"
  Hint: Iso
  Value: ar
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
