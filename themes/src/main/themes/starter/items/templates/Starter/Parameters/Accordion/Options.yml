---
ID: "67812deb-628a-5d87-9a43-99e60c696ed0"
Parent: "e758ffdb-8ba7-58ad-b3d1-2ea57ae71fb4"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Parameters/Accordion/Options
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
