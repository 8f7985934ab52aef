---
ID: "20589da0-d268-538f-b6d4-c254183d8aa0"
Parent: "597c3f6c-c1f3-5871-a22f-1620c39c4632"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Quote/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
