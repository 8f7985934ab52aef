---
ID: "daf2a44e-c617-5d3e-a0d0-b01455fdea43"
Parent: "64c4f646-a3fa-4205-b98e-4de2c609b60f"
Template: "f68f13a6-3395-426a-b9a1-fa2dc60d94eb"
Path: /sitecore/system/Languages/da
DB: master
SharedFields:
- ID: "892975ac-496f-4ac9-8826-087095c68e1d"
  Hint: Fallback Language
  Value: en
- ID: "c437e416-8948-427d-a982-8ed37ae3f553"
  Hint: Iso
  Value: da
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
