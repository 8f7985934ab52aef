---
ID: "071c7384-ffcd-5f0c-a5ea-d78f41738b08"
Parent: "fa1f9e3f-d526-5d56-b8b3-e764e0f25f30"
Template: "7a4d0000-0000-4000-8000-000000000230"
Path: /sitecore/layout/Renderings/Starter/Teaser/Wide
DB: master
Languages:
- Language: en
  Fields:
  - ID: "9541e67d-ce8c-4225-803d-33f7f29f09ef"
    Hint: __Short description
    Value: The picture stands beside the text, across the whole width.
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
