---
ID: "4c4970b4-576a-5441-81a6-f7b70535ec86"
Parent: "e758ffdb-8ba7-58ad-b3d1-2ea57ae71fb4"
Template: "e758ffdb-8ba7-58ad-b3d1-2ea57ae71fb4"
Path: /sitecore/templates/Starter/Parameters/Accordion/__Standard Values
DB: master
SharedFields:
- ID: "ae8a85e5-1f9e-52d3-98d5-cccaa7e53c6c"
  Hint: One at a time
  Value: 1
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
