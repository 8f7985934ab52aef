---
ID: "b9297817-4eaf-5ab9-9c2c-c4c76f74ef07"
Parent: "9cad135d-e682-53b6-b700-ca5b4dddd79e"
Template: "597c3f6c-c1f3-5871-a22f-1620c39c4632"
Path: /sitecore/content/Aspen/Home/Cabins/Data/Guest book/April
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 800
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "1ed8708d-5018-57de-bb5e-d8bf08d0fb04"
      Hint: Detail
      Value: أبريل
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "361e82fc-7ef5-5299-8eab-54eefc03324e"
      Hint: Text
      Value: أمطرت ثلاثة أيام. لم ننم أفضل من ذلك قط.
    - ID: "a61f7f30-c956-589d-8948-b7161ea18f6b"
      Hint: Source
      Value: كوخ النجوم
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "1ed8708d-5018-57de-bb5e-d8bf08d0fb04"
      Hint: Detail
      Value: April
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "361e82fc-7ef5-5299-8eab-54eefc03324e"
      Hint: Text
      Value: Regn i tre dage. Vi har aldrig sovet bedre.
    - ID: "a61f7f30-c956-589d-8948-b7161ea18f6b"
      Hint: Source
      Value: Stjernehytten
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "1ed8708d-5018-57de-bb5e-d8bf08d0fb04"
      Hint: Detail
      Value: April
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "361e82fc-7ef5-5299-8eab-54eefc03324e"
      Hint: Text
      Value: Rain for three days. We have never slept better.
    - ID: "a61f7f30-c956-589d-8948-b7161ea18f6b"
      Hint: Source
      Value: Star Cabin
