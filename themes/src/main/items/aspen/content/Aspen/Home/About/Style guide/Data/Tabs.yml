---
ID: "852452a0-da39-5a27-9f30-cf8abeb37e81"
Parent: "04359306-d10a-5d01-9097-f2a124351cb0"
Template: "46cbd9c2-4d7a-5052-9c46-3309a2c7f100"
Path: /sitecore/content/Aspen/Home/About/Style guide/Data/Tabs
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 970
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "0fe49751-54c3-54ac-a842-1cc18b0e3e08"
      Hint: Heading
      Value: علامات التبويب
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "d78d6234-156b-5d3a-9930-757c654c2d2c"
      Hint: Text
      Value: في كل منها بطاقة عريضة.
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "0fe49751-54c3-54ac-a842-1cc18b0e3e08"
      Hint: Heading
      Value: Faner
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "d78d6234-156b-5d3a-9930-757c654c2d2c"
      Hint: Text
      Value: Hver af dem rummer en bred appetitvækker.
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "0fe49751-54c3-54ac-a842-1cc18b0e3e08"
      Hint: Heading
      Value: Tabs
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "d78d6234-156b-5d3a-9930-757c654c2d2c"
      Hint: Text
      Value: Each of these holds a wide teaser.
