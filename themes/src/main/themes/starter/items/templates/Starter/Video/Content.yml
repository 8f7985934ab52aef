---
ID: "01854c38-f8d0-568a-a5fc-81063782a082"
Parent: "f02e4ed6-93de-50ad-a0fd-4ec60f75e006"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Video/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
