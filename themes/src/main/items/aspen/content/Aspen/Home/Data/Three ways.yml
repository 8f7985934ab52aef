---
ID: "a42483ac-2783-5d10-92a1-89fd74f2aaeb"
Parent: "3deb9aca-caf0-5247-b5aa-864dd04099c6"
Template: "ba70b044-93ab-50d9-b031-37e62c0a1d4a"
Path: /sitecore/content/Aspen/Home/Data/Three ways
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 200
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "264e1dc1-2596-52ec-8100-a5e2bfada0ff"
      Hint: Text
      Value: تعال لقضاء ليلة، أو لنزهة، أو لشراء لوح خشب.
    - ID: "6d6df2bc-e96b-5748-a2c4-99e7e280f19c"
      Hint: Heading
      Value: ثلاث طرق إلى الغابة
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "264e1dc1-2596-52ec-8100-a5e2bfada0ff"
      Hint: Text
      Value: Kom efter en nat, en eftermiddag eller en planke.
    - ID: "6d6df2bc-e96b-5748-a2c4-99e7e280f19c"
      Hint: Heading
      Value: Tre veje ind i skoven
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "264e1dc1-2596-52ec-8100-a5e2bfada0ff"
      Hint: Text
      Value: Come for a night, an afternoon or a plank.
    - ID: "6d6df2bc-e96b-5748-a2c4-99e7e280f19c"
      Hint: Heading
      Value: Three ways into the forest
