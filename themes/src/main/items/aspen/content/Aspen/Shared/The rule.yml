---
ID: "f64c0601-c2c4-5edd-867a-d5d6cbadd75e"
Parent: "ffad11a1-30d1-5c79-b142-43675e35f6d6"
Template: "597c3f6c-c1f3-5871-a22f-1620c39c4632"
Path: /sitecore/content/Aspen/Shared/The rule
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 950
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "1ed8708d-5018-57de-bb5e-d8bf08d0fb04"
      Hint: Detail
      Value: 1931
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "361e82fc-7ef5-5299-8eab-54eefc03324e"
      Hint: Text
      Value: اترك الغابة أكبر قليلًا مما وجدتها.
    - ID: "a61f7f30-c956-589d-8948-b7161ea18f6b"
      Hint: Source
      Value: مكتوب فوق باب المنشرة
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "1ed8708d-5018-57de-bb5e-d8bf08d0fb04"
      Hint: Detail
      Value: 1931
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "361e82fc-7ef5-5299-8eab-54eefc03324e"
      Hint: Text
      Value: Efterlad skoven lidt større, end du fandt den.
    - ID: "a61f7f30-c956-589d-8948-b7161ea18f6b"
      Hint: Source
      Value: Malet over savværkets dør
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "1ed8708d-5018-57de-bb5e-d8bf08d0fb04"
      Hint: Detail
      Value: 1931
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "361e82fc-7ef5-5299-8eab-54eefc03324e"
      Hint: Text
      Value: Leave the forest a little larger than you found it.
    - ID: "a61f7f30-c956-589d-8948-b7161ea18f6b"
      Hint: Source
      Value: Painted over the sawmill door
