---
ID: "99c8271d-a87b-57aa-9bc4-b5eac58b4880"
Parent: "9b3008f6-66d9-53bf-be01-0620af193376"
Template: "5e0fc264-e404-5aa8-a439-c9df3f55c77b"
Path: /sitecore/content/Aspen/Home/Cabins/Data/Questions/Car/Answer
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: 680
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: <p>تبقى السيارات عند المنشرة. ومنها تمشي بين خمس دقائق وخمس وأربعين دقيقة، ونعيرك عربة يد أو زلاجة.</p>
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: <p>Bilen bliver ved savværket. Derfra er der mellem fem og femogfyrre minutter til fods, og I låner en trækvogn eller en slæde.</p>
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "b65ab539-fbed-5c77-b805-3a5be4b6c036"
      Hint: Body
      Value: "<p>Cars stay at the sawmill. From there it is between five and forty-five minutes on foot, and we lend you a handcart or a sledge.</p>"
