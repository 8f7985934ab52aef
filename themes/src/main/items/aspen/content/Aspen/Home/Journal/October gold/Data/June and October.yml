---
ID: "b15bfed9-e066-544b-a4e0-da76c4efc913"
Parent: "06400e48-fda1-5fd6-9559-29a8c2e6eae0"
Template: "7f3d85e7-55ea-5b51-92bb-b85911628e34"
Path: /sitecore/content/Aspen/Home/Journal/October gold/Data/June and October
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 910
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "2eb94cda-9f03-5bb2-a3a4-1a23a65479db"
      Hint: First Label
      Value: يونيو
    - ID: "bb26dfd8-4e67-5afd-8de6-3195bd4e46de"
      Hint: Second Label
      Value: أكتوبر
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "2eb94cda-9f03-5bb2-a3a4-1a23a65479db"
      Hint: First Label
      Value: Juni
    - ID: "bb26dfd8-4e67-5afd-8de6-3195bd4e46de"
      Hint: Second Label
      Value: Oktober
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "2eb94cda-9f03-5bb2-a3a4-1a23a65479db"
      Hint: First Label
      Value: June
    - ID: "bb26dfd8-4e67-5afd-8de6-3195bd4e46de"
      Hint: Second Label
      Value: October
