---
ID: "894e772a-141e-5039-b3d3-d97ce54fe928"
Parent: "3ec1a75c-a9ff-5899-b3b7-ed0d473086d3"
Template: "e269fbb5-3750-427a-9149-7aa950b49301"
Path: /sitecore/templates/Starter/Fact/Content
DB: master
Languages:
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
