---
ID: "c5f3a513-5fcf-5192-87d2-76412fa149b7"
Parent: "b0186f08-4cc9-5518-a427-707dfb15606c"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Columns/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
