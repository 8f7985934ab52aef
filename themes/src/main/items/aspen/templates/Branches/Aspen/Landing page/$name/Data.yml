---
ID: "8a444b43-339f-533b-bbc0-af3788cb9721"
Parent: "375bdf48-4bb8-5596-ad11-51198f4975d0"
Template: "a87a00b1-e6db-45ab-8b54-636fec3b5523"
Path: /sitecore/templates/Branches/Aspen/Landing page/$name/Data
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
