---
ID: "6abe1f09-ac26-5201-bebc-5b29273ddf4e"
Parent: "5e0fc264-e404-5aa8-a439-c9df3f55c77b"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Rich Text/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
