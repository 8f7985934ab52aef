---
ID: "ec7880e3-15c3-5c4e-b189-df1917283f71"
Parent: "460e609b-cde8-5d36-aa82-5b1090e2300c"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Language Switch/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
